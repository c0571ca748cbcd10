# Needs KEDA, and a Prometheus that scrapes the pods.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: leeway-worker}
spec:
  scaleTargetRef: {name: leeway-worker}
  # Never zero: workers also send the webhooks.
  minReplicaCount: 1
  maxReplicaCount: 20
  triggers:
    # One worker for each job that waits or runs. Every process reports the whole service's counts, hence max.
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring.svc:9090
        query: sum(max by (priority) (leeway_queue_depth)) + max(leeway_jobs_running)
        threshold: "1"
