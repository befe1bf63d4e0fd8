"""The methods against the published tests, through the code that `check` and `compare` run."""

from bridgedeck.studies.validation import perfobond, punching, wheels
from bridgedeck.studies.validation.evidence import Evidence


def validate() -> list[Evidence]:
    return [
        wheels.constant(),
        wheels.stepped(),
        wheels.prestressed(),
        punching.kakuta_tests(),
        punching.mikami_tests(),
        punching.abe_tests(),
        perfobond.push_out(),
    ]
