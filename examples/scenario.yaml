# The world of test_tracker.py
users:
  - {login: ada}
  - {login: bob}
projects:
  - {name: Apollo, members: {ada: [Member], bob: [Member]}}
work_packages:
  - {project: apollo, subject: Draft the flight plan}
