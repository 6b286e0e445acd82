# Speaks the `reference` dialect, with records under the ids that OpenProject's API reference uses
#
# The users are admin, obiwan, firstname and reader. Each user's API key is LOGIN-key.
version: 1
created_at: 2014-05-21T08:51:20Z

settings:
  dialect: reference
  enterprise: true
  cors_origins: ["http://localhost:*", "http://127.0.0.1:*"]
  # No stand-ins: the reference prints addresses on the storage itself.
  gravatar: false

users:
  - {id: 1, login: admin, first_name: John, last_name: Sheppard, admin: true}
  - {id: 33, login: obiwan, first_name: Obi-Wan, last_name: Kenobi}
  - {id: 435, login: firstname, first_name: Firstname, last_name: Lastname}
  - {id: 436, login: reader, first_name: Rita, last_name: Reader}

roles:
  - {name: Onlooker, permissions: [view_work_packages]}

projects:
  - id: 11
    name: Rebellion
    internal_comments: true
    members: {admin: [Project admin], obiwan: [Member], reader: [Onlooker]}
  - id: 918
    name: RVC Test
    members: {admin: [Project admin], firstname: [Member]}

storages:
  - {id: 1337, name: It's no moon, host: "https://nextcloud.deathstar.example/", projects: [11],
     connected: [admin, obiwan], created_at: 2021-12-20T13:37:00.211Z}

work_packages:
  - id: 1
    project: 11
    subject: Find a mascot
    history:
      - {id: 1, text: Two candidates so far.}
    attachments:
      - {id: 1, name: cat.png, file: fixtures/files/frame-sketch.png, description: A picture of a cute cat}
      - {id: 2, name: cat2.png, file: fixtures/files/frame-sketch.png, description: A picture of another cute cat}
  - {id: 17, project: 11, subject: Plan the API}
  - id: 42
    project: 11
    subject: Collect the artwork
    file_links:
      - {id: 42, name: poster.png, origin_id: "5501", mime_type: image/png, size: 88210, creator: obiwan}
      - {id: 43, name: Sketches, origin_id: "5502", mime_type: inode/directory, creator: obiwan}
  - id: 207
    project: 11
    subject: Recover Death Star blueprints
    author: obiwan
    created_at: 2025-04-14T09:00:00Z
    comments:
      - {id: 1476, author: admin, text: Which ship can we have?, created_at: 2025-04-15T09:00:00Z}
      - {id: 1477, author: admin, text: The plans are on Scarif., internal: true, created_at: 2025-04-16T09:00:00Z}
      - id: 1478
        text: A corvette is all that I can spare.
        created_at: 2025-04-17T13:54:40.737Z
        attachments:
          - {id: 3, name: corvette.png, file: fixtures/files/frame-sketch.png}
  - id: 1337
    project: 11
    subject: Print the flyers
    file_links:
      - {id: 1338, name: flyer.pdf, origin_id: "5504", mime_type: application/pdf, size: 240113, creator: obiwan}
  - id: 1528
    project: 11
    subject: Develop API
    created_at: 2014-08-29T12:40:53Z
    file_links:
      - {id: 1337, name: logo.png, origin_id: "5503", mime_type: image/png, size: 16042, creator: obiwan,
         created_at: 2021-12-20T13:37:00.211Z, created_by: Luke Skywalker, modified_by: Anakin Skywalker,
         origin_created_at: 2021-12-19T09:42:10.170Z, origin_modified_at: 2021-12-20T14:00:13.987Z}
  - id: 10403
    project: 918
    subject: Ensure financing
    author: firstname
    created_at: 2025-03-24T13:11:09.480Z
    comments:
      - id: 79090
        text: This is how it looks today.
        created_at: 2025-04-08T15:37:19.275Z
        attachments:
          - {id: 30388, name: financing.png, file: fixtures/files/frame-sketch.png}
