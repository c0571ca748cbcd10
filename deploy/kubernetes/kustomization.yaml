# kubectl apply -k deploy/kubernetes, once the secret that docs/operating.md describes exists.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: leeway
resources: [redis.yaml, api.yaml, worker.yaml, scaling.yaml]
images:
  # Set newName to where you pushed the image.
  - {name: leeway, newName: leeway, newTag: dev}
