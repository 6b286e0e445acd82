# Made-up data: 20 projects, 60 users and 5,000 work packages
version: 1
extends: empty
created_at: -210d

generate: {seed: 1, projects: 20, users: 60, work_packages: 5000}
