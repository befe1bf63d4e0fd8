"""The methods against the published tests, through the code that `check` and `compare` run."""

from bridgedeck.studies.validation import life_ratios, perfobond, punching, wheels
from bridgedeck.studies.validation.evidence import Evidence


def validate() -> list[Evidence]:
    """New sets go last, as programs may take the results by position."""
    return [
        wheels.constant(),
        wheels.stepped(),
        wheels.prestressed(),
        punching.kakuta_tests(),
        punching.mikami_tests(),
        punching.abe_tests(),
        perfobond.push_out(),
        life_ratios.oscillating(),
        life_ratios.frost_damaged(),
    ]
