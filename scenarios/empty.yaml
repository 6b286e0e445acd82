# A new installation: the stock data and an admin, with no projects
version: 1

settings:
  cors_origins: ["http://localhost:*", "http://127.0.0.1:*"]
  gravatar: false
  stand_ins: true
