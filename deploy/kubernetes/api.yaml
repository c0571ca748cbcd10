apiVersion: v1
kind: Service
metadata: {name: leeway-api}
spec:
  selector: {app: leeway-api}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: leeway-api}
spec:
  replicas: 2
  selector:
    matchLabels: {app: leeway-api}
  template:
    metadata:
      labels: {app: leeway-api}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "8080"}
    spec:
      # Kubernetes would otherwise set variables that start with LEEWAY_, as the flags' own do.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: api
          image: leeway
          args: [serve, --workers=0, --api-keys-file=/etc/leeway/api-keys]
          env:
            - name: LEEWAY_REDIS
              valueFrom:
                secretKeyRef: {name: leeway, key: redis-url}
          ports: [{name: http, containerPort: 8080}]
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          lifecycle:
            # The Service stops sending requests before the listener closes.
            preStop:
              exec: {command: [sleep, "5"]}
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {memory: 4Gi}
          volumeMounts:
            - {name: keys, mountPath: /etc/leeway, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: keys
          secret:
            secretName: leeway
            items: [{key: api-keys, path: api-keys}]
        - {name: tmp, emptyDir: {}}
