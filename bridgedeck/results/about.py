"""The description and unit of a field of the result."""

from typing import Any, NamedTuple


class About(NamedTuple):
    """`Annotated` metadata, which goes into the JSON Schema."""

    description: str
    unit: str = "none"

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {**handler(schema), "description": self.description, "x-unit": self.unit}
