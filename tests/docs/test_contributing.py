import re
import shutil

from tests.docs.manual import examples
from tests.processes import MOCKOP, ROOT, environment, running


def test_a_resource_takes_two_files_and_a_table(tmp_path):
    for folder in ("mockop", "fixtures", "scenarios"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for code in examples("contributing", "python"):
        (tmp_path / code.splitlines()[0].removeprefix("# ")).write_text(code)
    world = tmp_path / "mockop/model/world.py"
    with_table = "from mockop.model.records.costs import CostType\n\\g<0>    cost_types: Table[CostType]\n"
    world.write_text(re.sub(r"class World\(Store\):\n", with_table, world.read_text()))
    (tmp_path / "costs.yaml").write_text("extends: demo\ncost_types: [{name: Paint, unit: litre}]")

    variables = environment(PYTHONPATH=str(tmp_path), MOCKOP_PORT="0")
    with running([*MOCKOP, "serve", "costs.yaml"], env=variables, cwd=tmp_path) as process:
        assert process.site.admin.get("/cost_types/1")["unit"] == "litre"
        assert "Paint" in process.site.control.get("/state").text
