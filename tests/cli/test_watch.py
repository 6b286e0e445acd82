from tests.processes import serving

SCENARIO = """
extends: base.yaml
work_packages:
  - {project: apollo, subject: SUBJECT, attachments: [{file: NAME}]}
"""


def test_edits_are_served_and_a_broken_one_keeps_the_last_good_world(tmp_path):
    main, base = tmp_path / "main.yaml", tmp_path / "base.yaml"

    def write_main(subject, file):
        main.write_text(SCENARIO.replace("SUBJECT", subject).replace("NAME", file))

    write_main("First", "plan.txt")
    base.write_text("projects: [{identifier: apollo, name: Apollo}]")
    (tmp_path / "plan.txt").write_text("one")

    with serving(main, "--watch", "--set", "instance_name=Watched") as process:
        admin = process.site.admin

        write_main("Second", "plan.txt")
        process.wait_for("reloaded")
        assert admin.get("/work_packages/1")["subject"] == "Second"
        assert admin.get("")["instanceName"] == "Watched"

        # As editors save: another file takes its place.
        (tmp_path / "draft").write_text("projects: [{identifier: apollo, name: Renamed}]")
        (tmp_path / "draft").replace(base)
        process.wait_for("reloaded")
        assert admin.get("/projects/1")["name"] == "Renamed"

        (tmp_path / "plan.txt").write_text("two!")
        process.wait_for("reloaded")
        assert admin.get("/attachments/1/content").text == "two!"

        write_main("Third", "later.txt")
        process.wait_for(r"main\.yaml:4: .*later\.txt")
        assert admin.get("/work_packages/1")["subject"] == "Second"

        (tmp_path / "later.txt").write_text("three")
        process.wait_for("reloaded")
        assert admin.get("/work_packages/1")["subject"] == "Third"
