# One Redis on a volume. To outlast the loss of its node, use a managed Redis or Sentinel instead.
apiVersion: v1
kind: Service
metadata: {name: leeway-redis}
spec:
  clusterIP: None
  selector: {app: leeway-redis}
  ports: [{name: redis, port: 6379}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: leeway-redis}
spec:
  serviceName: leeway-redis
  selector:
    matchLabels: {app: leeway-redis}
  template:
    metadata:
      labels: {app: leeway-redis}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 999, fsGroup: 999}
      containers:
        - name: redis
          image: redis:7-bookworm
          args: [--appendonly, "yes", --appendfsync, always, --maxmemory, 2gb, --maxmemory-policy, noeviction, --requirepass, $(PASSWORD)]
          env:
            - name: PASSWORD
              valueFrom:
                secretKeyRef: {name: leeway, key: redis-password}
          ports: [{name: redis, containerPort: 6379}]
          readinessProbe:
            tcpSocket: {port: redis}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 4Gi}
          volumeMounts: [{name: data, mountPath: /data}]
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 10Gi}
