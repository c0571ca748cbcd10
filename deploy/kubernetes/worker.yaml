# scaling.yaml sets the number of replicas.
apiVersion: apps/v1
kind: Deployment
metadata: {name: leeway-worker}
spec:
  selector:
    matchLabels: {app: leeway-worker}
  template:
    metadata:
      labels: {app: leeway-worker}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9090"}
    spec:
      # Longer than --drain-time.
      terminationGracePeriodSeconds: 45
      # Kubernetes would otherwise set variables that start with LEEWAY_, as the flags' own do.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: leeway
          args: [worker, --cores=4, --concurrency=4, --solver-memory-mib=3072, "--metrics-listen=:9090"]
          env:
            - name: LEEWAY_REDIS
              valueFrom:
                secretKeyRef: {name: leeway, key: redis-url}
          ports: [{name: http, containerPort: 9090}]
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
          # The limit holds four solvers at their own limit, and the worker.
          resources:
            requests: {cpu: "4", memory: 4Gi}
            limits: {memory: 14Gi}
