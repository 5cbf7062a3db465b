apiVersion: apps/v1
kind: Deployment
metadata:
  name: bidgate
  labels: &labels {app.kubernetes.io/name: bidgate}
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels: *labels
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 25%}
  minReadySeconds: 10
  template:
    metadata:
      labels: *labels
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9100"
    spec:
      # Above the drain delay and the shutdown timeout of pbs.yaml, with time to flush analytics.
      terminationGracePeriodSeconds: 45
      automountServiceAccountToken: false
      # Otherwise a Service named pbs would add PBS_ variables, which are read as config.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: *labels
      containers:
        - name: bidgate
          image: bidgate
          envFrom:
            - secretRef: {name: bidgate}
          ports:
            - {name: http, containerPort: 8000}
            - {name: metrics, containerPort: 9100}
          resources:
            # No CPU limit: throttling would turn into late auctions.
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /status, port: http}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /status, port: http}
            periodSeconds: 3
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            # Slow to fail, so that an overloaded copy is not restarted.
            httpGet: {path: /status, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          # Whole folders: a subPath mount would never see a change.
          volumeMounts:
            - {name: config, mountPath: /etc/config, readOnly: true}
            - {name: accounts, mountPath: /etc/bidgate/accounts, readOnly: true}
            - {name: vendor-lists, mountPath: /var/cache/bidgate}
      volumes:
        - {name: config, configMap: {name: bidgate-config}}
        - {name: accounts, configMap: {name: bidgate-accounts}}
        - {name: vendor-lists, emptyDir: {}}
