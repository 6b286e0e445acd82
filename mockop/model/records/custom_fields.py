from typing import Literal

from mockop.model.fields import CustomFieldId, ProjectId, TypeId
from mockop.model.record import Named, Record

CustomFormat = Literal["string", "text", "int", "float", "bool", "date", "link", "list", "user", "version"]
CustomTarget = Literal["work_package", "project", "user", "time_entry"]


class CustomField(Named, frozen=True, kw_only=True):
    kind = "custom_fields"

    format: CustomFormat = "string"
    applies_to: CustomTarget = "work_package"
    required: bool = False
    multiple: bool = False
    min_length: int | None = None
    max_length: int | None = None
    types: tuple[TypeId, ...] = ()
    projects: tuple[ProjectId, ...] = ()


class CustomOption(Record, frozen=True, kw_only=True):
    kind = "custom_options"

    custom_field: CustomFieldId
    value: str
    position: int

    @property
    def display_name(self) -> str:
        return self.value
