"""Which fields the user gave."""

from bridgedeck.case.batch import Batch
from bridgedeck.case.spectra import Array


def typed(batch: Batch, path: str) -> Array:
    """Where the user gave a field, as against its default."""
    return batch.each("given", lambda given: path in (given or ()))
