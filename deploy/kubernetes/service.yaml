# Only the main port. Metrics are scraped from the pods, and the admin port stays on loopback.
apiVersion: v1
kind: Service
metadata:
  name: bidgate
  labels: {app.kubernetes.io/name: bidgate}
spec:
  selector: {app.kubernetes.io/name: bidgate}
  ports:
    - {name: http, port: 80, targetPort: http}
