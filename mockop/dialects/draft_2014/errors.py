from collections.abc import Iterable

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.routes import Reviser
from mockop.dialects.shared import as_error_object
from mockop.domain.errors import ApiError


def differences_in(modules: Iterable[Differences]) -> Differences:
    """What holds for the errors of every operation of these modules. A 401 differs everywhere."""
    differences = Differences()
    operations = [operation for module in modules for operation in module.operations]
    differences.revises(*operations)(as_error_object)
    differences.revises(*operations)(_renaming("PropertyFormatError", "PropertyConstraintViolation"))
    differences.revises()(_renaming("Unauthenticated", "MissingPermission"))
    return differences


def _renaming(old: str, new: str) -> Reviser:
    def revise(call: Call, error: ApiError) -> ApiError:
        return error.replace(identifier=new) if error.identifier == old else error

    return revise
