apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: bidgate
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: bidgate}
  minReplicas: 3
  maxReplicas: 50
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
  behavior:
    # Shrink slowly: a new copy starts with cold caches and no connections to bidders.
    scaleDown:
      stabilizationWindowSeconds: 300
      policies:
        - {type: Percent, value: 10, periodSeconds: 60}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: bidgate
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: bidgate}
