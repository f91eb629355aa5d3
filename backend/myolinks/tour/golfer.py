"""What the player's golfer looks like. It is stored with their settings, and the page draws it."""

from typing import Literal

from pydantic import BaseModel, ConfigDict


class Golfer(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", json_schema_serialization_defaults_required=True
    )

    skin: Literal["fair", "light", "olive", "tan", "brown", "dark"] = "light"
    hair: Literal["short", "bald", "curly", "bob", "bun", "long"] = "short"
    hair_colour: Literal["grey", "white", "blond", "red", "brown", "black"] = "grey"
    beard: Literal["none", "moustache", "full"] = "none"
    glasses: bool = False
    build: Literal["broad", "slight", "full"] = "broad"
    hat: Literal["cap", "none", "sun-hat", "flat-cap", "headscarf", "turban"] = "cap"
    shirt: Literal["coral", "blue", "yellow", "plum", "white", "teal"] = "coral"
    trousers: Literal["navy", "stone", "charcoal", "skirt"] = "navy"
    hand: Literal["right", "left"] = "right"
    stance: Literal["standing", "stick", "seated"] = "standing"
