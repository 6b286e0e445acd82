# A small maker of cargo bikes: five projects with roles, comments, files, relations and logged time
#
# Times count from the moment of loading, so nothing here goes stale: -3d is three days ago, and +5wd is
# five weekdays from now. Each user's API key is LOGIN-key.
version: 1
created_at: -120d

settings:
  instance_name: Larkspur Cycles
  cors_origins: ["http://localhost:*", "http://127.0.0.1:*"]
  gravatar: false
  stand_ins: true

roles:
  - name: Supplier
    permissions: [
      view_work_packages, add_work_package_comments, edit_own_work_package_comments,
      add_work_package_attachments, view_file_links, work_package_assigned]
  - {name: Project creator, global: true, permissions: [add_project]}

users:
  - {login: admin, first_name: Alex, last_name: Winter, admin: true}
  - {login: maya, first_name: Maya, last_name: Okafor, global_roles: [Project creator]}
  - {login: jonas, first_name: Jonas, last_name: Köhler, language: de, preferences: {time_zone: Europe/Berlin}}
  - {login: priya, first_name: Priya, last_name: Raman}
  - {login: tomas, first_name: Tomás, last_name: Ferreira}
  - {login: lena, first_name: Lena, last_name: Novak}
  - {login: sam, first_name: Sam, last_name: Whitfield, email: sam@voltwerk.example}
  - {login: noor, first_name: Noor, last_name: Haddad}
  - {login: felix, first_name: Felix, last_name: Brandt, status: locked}

groups:
  - {name: Workshop, members: [jonas, tomas]}

custom_fields:
  - {name: Severity, format: list, options: [Cosmetic, Annoying, Blocking], types: [Bug]}
  - {name: Part number, max_length: 16, types: [Task], projects: [courier, battery]}
  - {name: Cost centre, applies_to: project}

projects:
  - identifier: courier
    name: Courier cargo bike
    description: Our first cargo bike. It carries **100 kg** and fits through a front door.
    status: on_track
    status_explanation: The frame has passed its fatigue test.
    internal_comments: true
    modules: [work_package_tracking, gantt, costs, news, wiki, forums, documents]
    types: [Task, Milestone, Summary task, Feature, Bug]
    custom_fields: {Cost centre: RD-200}
    members:
      maya: [Project admin]
      priya: [Member]
      Workshop: [Member]
      lena: [Reader]
      felix: [Member]
    categories:
      - {name: Frame, default_assignee: jonas}
      - {name: Electrics, default_assignee: priya}
      - {name: Certification}
    versions:
      - {name: Prototype, start_date: -80wd, end_date: -20wd, status: closed}
      - {name: Pilot series, description: Twenty bikes for couriers in town, start_date: -19wd, end_date: +30wd,
         sharing: descendants}
      - {name: Series production, start_date: +31wd, end_date: +120wd, sharing: descendants}

  - identifier: battery
    name: Battery pack
    parent: courier
    description: A pack that can be swapped in ten seconds, built with Voltwerk.
    status: at_risk
    status_explanation: The cells are three weeks late.
    types: [Task, Milestone, Bug]
    custom_fields: {Cost centre: RD-210}
    members:
      maya: [Project admin]
      priya: [Member]
      sam: [Supplier]

  - identifier: shop
    name: Web shop
    description: Where customers configure and order their bikes.
    status: on_track
    types: [Task, Milestone, Epic, User story, Bug]
    custom_fields: {Cost centre: SA-300}
    members:
      lena: [Project admin]
      tomas: [Member]
      maya: [Reader]
    categories: [Checkout, Configurator]
    versions:
      - {name: "2.4", end_date: +10wd}
      - {name: "2.5", end_date: +40wd}

  - identifier: office
    name: Office
    description: Whatever concerns all of us. Everyone who can sign in may read it.
    public: true
    members:
      lena: [Project admin]
      maya: [Member]

  - identifier: trade-fair
    name: Last trade fair
    status: finished
    archived: true
    members:
      lena: [Project admin]

storages:
  - name: Company cloud
    host: https://cloud.larkspur.example/
    projects: [courier, shop]
    connected: [admin, maya, jonas, priya, lena]
    oauth_client: {client_id: larkspur-cloud}
    oauth_application: {client_id: larkspur-openproject}

work_packages:
  - id: 1
    project: courier
    subject: Redesign the centre stand
    description: |-
      The bracket broke in the fatigue test (#4). The new stand must:

      - [x] hold the bike with **100 kg** in the box
      - [ ] fold with one foot
      - [ ] weigh less than 1.2 kg
    status: In progress
    priority: High
    author: maya
    assignee: jonas
    responsible: maya
    category: Frame
    version: Pilot series
    start_date: -5wd
    due_date: +4wd
    work: 32h
    remaining_work: 20h
    created_at: -12d
    custom_fields: {Part number: CS-0412}
    watchers: [maya, tomas]
    attachments:
      - {file: fixtures/files/frame-sketch.png, description: The stand sits under the box, author: jonas}
    file_links:
      - {name: centre-stand-v3.step, origin_id: "4107", mime_type: model/step, size: 1843200, creator: jonas,
         created_by: Jonas Köhler, modified_by: Jonas Köhler, origin_created_at: -40d, origin_modified_at: -13d}
      - {name: Frame drawings, origin_id: "4100", mime_type: application/x-op-directory, creator: maya}
    comments:
      - {author: jonas, text: "A 4 mm bracket holds in the simulation, but adds *180 g*.", created_at: -6d 3h}
      - author: tomas
        text: I can weld two samples this week. Here is what the parts cost today.
        created_at: -4d 5h
        attachments: [fixtures/files/parts.csv]
        reactions:
          - {user: maya, reaction: thumbs_up}
          - {user: jonas, reaction: rocket}
      - {author: maya, text: "We can spend up to €45 a piece.", internal: true, created_at: -2d 1h}

  - {id: 2, project: courier, type: Summary task, subject: Get the frame ready for production,
     status: In progress, author: maya, responsible: maya, version: Pilot series, schedule_manually: false,
     created_at: -90d}

  - {id: 3, project: courier, parent: 2, subject: Weld the second prototype, status: Closed, author: maya,
     assignee: tomas, category: Frame, version: Prototype, start_date: -34wd, due_date: -25wd,
     work: 60h, remaining_work: 0h, created_at: -89d}

  - id: 4
    project: courier
    parent: 2
    subject: Run the fatigue test
    status: Closed
    author: maya
    assignee: jonas
    category: Certification
    version: Prototype
    schedule_manually: false
    start_date: -24wd
    due_date: -20wd
    work: 16h
    remaining_work: 0h
    created_at: -88d
    attachments:
      - {file: fixtures/files/fatigue-test.pdf, description: The report, author: jonas}
    comments:
      - {author: jonas, text: "The frame passed. The stand did not: see #1.", created_at: -12d}

  - {id: 5, project: courier, parent: 2, subject: Build the welding jig, author: maya, assignee: Workshop,
     category: Frame, version: Pilot series, schedule_manually: false, start_date: +5wd, due_date: +14wd,
     work: 48h, created_at: -30d, custom_fields: {Part number: JG-0007}}

  - {id: 6, project: courier, subject: Assemble twenty pilot bikes, author: maya, assignee: tomas,
     version: Pilot series, schedule_manually: false, start_date: +17wd, due_date: +29wd, work: 160h,
     created_at: -29d}

  - {id: 7, project: courier, type: Milestone, subject: Hand the pilot bikes to the couriers, status: Scheduled,
     author: maya, responsible: maya, version: Pilot series, schedule_manually: false, date: +30wd,
     created_at: -28d, watchers: [lena]}

  - id: 8
    project: courier
    type: Bug
    subject: Rear light flickers when the motor starts
    description: |-
      | Load | Voltage at the light |
      |---|---|
      | idle | 6.0 V |
      | starting uphill | 4.1 V |
    status: Confirmed
    priority: High
    author: tomas
    assignee: priya
    category: Electrics
    version: Pilot series
    due_date: -1wd
    created_at: -9d
    custom_fields: {Severity: Blocking}
    watchers: [tomas]
    comments:
      - {author: priya, text: The light shares its ground with the controller. It needs a wire of its own.,
         created_at: -8d}

  - {id: 9, project: courier, type: Feature, subject: Rain cover for the cargo box, status: In specification,
     priority: Low, author: maya, version: Series production, created_at: -5d,
     description: Three of the five couriers whom we asked want one.}

  - id: 10
    project: battery
    subject: Qualify a second supplier of cells
    status: In progress
    priority: Immediate
    author: maya
    assignee: priya
    version: Pilot series
    start_date: -8wd
    due_date: +6wd
    work: 24h
    remaining_work: 12h
    created_at: -14d
    watchers: [maya, sam]
    comments:
      - {author: sam, text: Our samples leave on Monday., created_at: -3d 6h}

  - {id: 11, project: battery, subject: Test the pack at −10 °C, author: priya, assignee: sam,
     version: Pilot series, schedule_manually: false, start_date: +7wd, due_date: +11wd, work: 12h,
     created_at: -13d, custom_fields: {Part number: BP-0720}}

  - {id: 12, project: battery, type: Bug, subject: The latch rattles on cobblestones, status: On hold,
     priority: Low, author: priya, created_at: -20d, custom_fields: {Severity: Cosmetic}}

  - {id: 13, project: shop, type: Epic, subject: Take orders for the Courier, status: In progress, author: lena,
     responsible: lena, schedule_manually: false, created_at: -45d}

  - id: 14
    project: shop
    type: User story
    parent: 13
    subject: Choose the colour and the box
    description: As a customer, I want to see my bike before I order it.
    status: In testing
    author: lena
    assignee: tomas
    category: Configurator
    version: "2.4"
    start_date: -15wd
    due_date: +2wd
    work: 40h
    remaining_work: 6h
    created_at: -44d
    attachments: [fixtures/files/logo.svg]
    file_links:
      - {name: Colour samples.pdf, origin_id: "5230", mime_type: application/pdf, size: 482113, creator: lena,
         created_by: Lena Novak, modified_by: Lena Novak, origin_created_at: -50d, origin_modified_at: -46d}

  - {id: 15, project: shop, type: User story, parent: 13, subject: Reserve a bike with a deposit,
     status: Specified, author: lena, category: Checkout, version: "2.5", start_date: +11wd, due_date: +25wd,
     work: 30h, created_at: -43d}

  - id: 16
    project: shop
    type: Bug
    subject: A voucher counts twice after changing the country
    description: |-
      1. Enter `SPRING10`.
      2. Change the country of delivery.

      The total drops by another 10%, and the payment fails.
    status: In progress
    priority: Immediate
    author: lena
    assignee: tomas
    category: Checkout
    version: "2.4"
    due_date: +1wd
    created_at: -1d 4h
    custom_fields: {Severity: Blocking}
    watchers: [lena]
    attachments: [fixtures/files/checkout.log]
    comments:
      - {author: tomas, text: Found it. The fix goes out tomorrow., created_at: -2h, reactions: [{user: lena, reaction: heart}]}

  - {id: 17, project: shop, type: Bug, subject: Wrong total for orders to Austria, status: Rejected,
     author: tomas, category: Checkout, created_at: -20h, custom_fields: {Severity: Annoying}}

  - {id: 18, project: office, subject: Plan the summer party, author: lena, assignee: lena, due_date: +20wd,
     created_at: -7d}

  - {id: 19, project: office, subject: Have the fire extinguishers checked, status: Closed, author: maya,
     assignee: maya, created_at: -60d}

  - {id: 20, project: trade-fair, subject: Take down the booth, status: Closed, author: lena, created_at: -110d}

relations:
  - {from: 4, type: follows, to: 3, lag: 0}
  - {from: 5, type: follows, to: 1, lag: 0}
  - {from: 6, type: follows, to: 5, lag: 2, description: The jig's paint has to dry}
  - {from: 7, type: follows, to: 6, lag: 0}
  - {from: 11, type: follows, to: 10, lag: 0}
  - {from: 8, type: blocks, to: 7, description: No bike goes on the road without a working light}
  - {from: 1, type: relates, to: 4}
  - {from: 17, type: duplicates, to: 16}

time_entries:
  - {work_package: 3, user: tomas, activity: Development, hours: 8h, spent_on: -30wd, comment: Main tubes}
  - {work_package: 4, user: jonas, activity: Testing, hours: 6h 30m, spent_on: -22wd}
  - {work_package: 1, user: jonas, activity: Specification, hours: 7h, spent_on: -4wd, comment: Simulation}
  - {work_package: 1, user: tomas, activity: Development, hours: 5h, spent_on: -2wd, comment: First sample}
  - {work_package: 10, user: priya, activity: Management, hours: 1h 45m, spent_on: -3wd, comment: Calls}
  - {work_package: 16, user: tomas, activity: Support, hours: 2h, spent_on: -1wd}
  - {project: courier, user: maya, activity: Management, hours: 1h, spent_on: -1wd, comment: Weekly meeting}

# Filters are written as in the API, so they name records by id: type 7 is Bug.
queries:
  - name: Open bugs
    user: maya
    public: true
    starred: true
    filters:
      - status: {operator: o}
      - type: {operator: "=", values: ["7"]}
    columns: [id, subject, project, priority, assignee]
    sort_by: [[priority, desc], [id, asc]]
  - name: Work by person
    project: courier
    user: maya
    public: true
    filters:
      - status: {operator: o}
    columns: [id, subject, status, dueDate, estimatedTime]
    sort_by: [[dueDate, asc]]
    group_by: assignee
    sums: true
  - name: My tasks
    user: jonas
    filters:
      - assignee: {operator: "=", values: [me]}
    sort_by: [[id, asc]]

news:
  - {project: courier, author: maya, title: The frame has passed, summary: "100,000 cycles without a crack.",
     description: "Only the stand needs more work: see #1.", created_at: -11d}
  - {project: office, author: lena, title: Welcome Noor, description: Noor joins us in accounting., created_at: -3d}

wiki_pages:
  - {project: courier, author: maya, title: Targets, text: "- Payload: 100 kg\n- Range: 80 km\n- Width: 68 cm"}
  - {project: office, author: lena, title: First day, text: Lena has your key and your helmet.}

documents:
  - {project: courier, title: Bill of materials, description: For one bike., attachments: [fixtures/files/parts.csv]}

posts:
  - {project: courier, author: tomas, subject: Test ride on Friday, text: "Who wants to be the cargo?",
     created_at: -2d}

# The client ids are demo-app and demo-spa. The first has the secret demo-app-secret.
oauth_applications:
  - name: Demo app
    redirect_uris: ["http://localhost:3000/callback", "http://127.0.0.1/callback", "urn:ietf:wg:oauth:2.0:oob"]
    user: admin
  - name: Demo SPA
    confidential: false
    redirect_uris: ["http://localhost:3000/callback", "http://localhost:5173/callback", "http://127.0.0.1/callback"]
