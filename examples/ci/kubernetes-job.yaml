# Four shards of a test suite, each with a mockop of its own beside it. Needs Kubernetes 1.29 or later.
apiVersion: batch/v1
kind: Job
metadata:
  name: client-tests
spec:
  completionMode: Indexed
  completions: 4
  parallelism: 4
  backoffLimit: 0
  template:
    spec:
      restartPolicy: Never
      initContainers:
        # With restartPolicy Always this is a sidecar: ready before the tests start, stopped when they end.
        - name: mockop
          image: registry.example.com/mockop:0.1.0
          restartPolicy: Always
          env:
            # The pod shares its loopback, and nothing outside the pod needs to get in.
            - {name: MOCKOP_HOST, value: 127.0.0.1}
            - {name: MOCKOP_SCENARIO, value: demo}
          startupProbe:
            exec:
              command: [mockop, health]
            periodSeconds: 1
            timeoutSeconds: 5
            failureThreshold: 30
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
      containers:
        - name: tests
          image: registry.example.com/client-tests:1.0.0
          env:
            - {name: OPENPROJECT_URL, value: "http://127.0.0.1:8080"}
            - {name: OPENPROJECT_API_KEY, value: admin-key}
