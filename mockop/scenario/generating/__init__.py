"""Made-up data. A `recipe` says how much, and `populating` adds it to a world.

It makes `people`, then `projects`, then `work_packages` with their `traces`. Texts come from the `writer`,
which is the only module that imports Faker. `printing` gives the same records as a scenario file.
"""
