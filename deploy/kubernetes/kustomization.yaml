apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources: [deployment.yaml, service.yaml, scaling.yaml]

images:
  - {name: bidgate, newName: registry.example/bidgate, newTag: set-me}

configMapGenerator:
  - {name: bidgate-config, files: [pbs.yaml]}
  - {name: bidgate-accounts, files: [accounts/1001.json]}

# With fixed names, a changed file reaches the running pods, which reload it.
generatorOptions:
  disableNameSuffixHash: true
