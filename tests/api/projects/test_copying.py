from tests.support import links

SCENARIO = """
users: [{login: ada}, {login: bob}]
groups: [{name: Diggers, members: [bob]}]
custom_fields:
  - {id: 1, name: Sown in, format: version, types: [Task], projects: [garden]}
projects:
  - {id: 1, name: Estate}
  - id: 2
    name: Garden
    parent: estate
    description: Behind the house.
    members: {ada: [Project admin], Diggers: [Member]}
    versions: [{id: 1, name: Spring}]
    categories: [{id: 1, name: Beds}]
work_packages:
  - {id: 1, project: garden, subject: Dig, parent: 2, work: PT2H, version: Spring, category: Beds,
     assignee: bob, custom_fields: {Sown in: Spring}, attachments: [{name: plan.txt, text: Two rows}]}
  - {id: 2, project: garden, subject: Prepare}
  - {id: 3, project: garden, subject: Sow}
relations:
  - {from: 1, type: blocks, to: 3}
queries:
  - {id: 1, name: Due, project: garden, user: ada, filters: [{version: {operator: "=", values: ["1"]}}]}
"""


def copy(client, **flags):
    answer = client.post("/projects/garden/copy", {"name": "Twin", "_meta": flags})
    assert answer.status == 303
    return client.get(answer.headers["Location"])


def work_packages(client):
    return {each["subject"]: each for each in client.get("/projects/twin/work_packages").elements}


def test_the_job_leads_to_the_copy_and_is_its_starters_alone(site):
    ada = site.user("ada")
    job = copy(ada)
    assert (job["status"], job["message"]) == ("success", "Created project Twin")
    assert ada.get(job["payload"]["_links"]["project"]["href"])["description"]["raw"] == "Behind the house."
    assert site.admin.get(job.links["self"]["href"]).status == 404


def test_the_same_requests_give_the_same_job(site):
    first = copy(site.admin)["jobId"]
    assert copy(site.admin)["jobId"] != first
    assert copy(site.load(SCENARIO).admin)["jobId"] == first


def test_copies_refer_to_copies(site):
    copy(site.admin)
    copies = work_packages(site.admin)
    dig = copies["Dig"]["_links"]
    assert dig["parent"]["href"] == copies["Prepare"]["_links"]["self"]["href"]
    assert dig["version"] == dig["customField1"] == {"href": "/api/v3/versions/2", "title": "Spring"}
    assert dig["category"]["href"] == "/api/v3/categories/2"
    assert copies["Prepare"]["derivedEstimatedTime"] == "PT2H"
    embedded = site.admin.get(dig["self"]["href"]).embedded
    (relation,) = embedded["relations"]["_embedded"]["elements"]
    assert relation["_links"]["to"]["href"] == copies["Sow"]["_links"]["self"]["href"]
    (attachment,) = embedded["attachments"]["_embedded"]["elements"]
    assert site.admin.get(f"/attachments/{attachment['id']}/content").text == "Two rows"


def test_a_parent_in_another_project_gains_the_copy_as_a_child(site):
    site.admin.post("/work_packages", {"subject": "Upkeep", **links(project="/projects/1", type="/types/1")})
    prepare = site.admin.get("/work_packages/2")
    site.admin.patch(
        "/work_packages/2", {"lockVersion": prepare["lockVersion"], **links(parent="/work_packages/4")}
    )
    copy(site.admin)
    assert site.admin.get("/work_packages/4")["derivedEstimatedTime"] == "PT4H"


def test_a_copied_query_finds_the_copies(site):
    copy(site.admin)
    results = site.user("ada").get("/queries/2").embedded["results"]["_embedded"]["elements"]
    assert [(each["subject"], each["_links"]["project"]["title"]) for each in results] == [("Dig", "Twin")]


def test_groups_pass_their_roles_on_in_the_copy(site):
    copy(site.admin)
    assert "createWorkPackage" in site.user("bob").get("/projects/twin").links


def test_what_stays_behind_is_not_referred_to(site):
    copy(site.admin, copyMembers=False, copyVersions=False, copyCategories=False)
    dig = work_packages(site.admin)["Dig"]["_links"]
    assert [dig[name]["href"] for name in ("assignee", "version", "category", "customField1")] == [None] * 4


def test_without_meta_no_part_is_copied(site):
    site.admin.post("/projects/garden/copy", {"name": "Twin"})
    assert work_packages(site.admin) == {}


def test_the_parent_is_kept_only_by_those_who_may_add_to_it(site):
    def parent(client):
        return client.post("/projects/2/copy/form", {}).embedded["payload"]["_links"]["parent"]["href"]

    assert (parent(site.admin), parent(site.user("ada"))) == ("/api/v3/projects/1", None)


def test_the_form_counts_each_part(site):
    schema = site.admin.post("/projects/2/copy/form", {}).embedded["schema"]
    counts = [schema[flag]["description"]["raw"] for flag in ("copyWiki", "copyVersions", "copyWorkPackages")]
    assert counts == ["No objects of this type", "One object of this type", "3 objects of this type"]


def test_errors_come_at_once(site):
    assert site.admin.post("/projects/2/copy", {}).messages == ["Name can't be blank."]
    assert site.user("bob").post("/projects/2/copy", {}).status == 403


def test_a_copy_survives_the_state_dump(site):
    job = copy(site.admin)
    before = work_packages(site.admin)
    site.load(site.control.get("/state").text)
    assert work_packages(site.admin) == before
    assert site.admin.get(job.links["self"]["href"]).json == job.json


def test_a_shared_version_and_a_category_of_a_stranger_stay_behind(site):
    site.load("""
users: [{login: bob}]
projects:
  - {name: Estate, versions: [{name: Spring, sharing: system}]}
  - {name: Garden, members: {bob: [Member]}, categories: [{name: Beds, default_assignee: bob}, {name: Paths}]}
work_packages: [{project: garden, subject: Dig, version: Spring}]
""")
    copy(site.admin, copyMembers=False)
    assert work_packages(site.admin)["Dig"]["_links"]["version"]["href"] is None
    assert site.admin.get("/projects/twin/categories").each("name") == ["Paths"]
