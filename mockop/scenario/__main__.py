"""`python -m mockop.scenario` writes the shipped JSON Schema anew."""

import json

from mockop.scenario import json_schema
from mockop.scenario.sources import SCENARIOS

if __name__ == "__main__":
    (SCENARIOS / "scenario.schema.json").write_text(json.dumps(json_schema(), indent=1) + "\n", "utf-8")
