"""Dictionaries stand in for the tables of a database."""

from fastapi import HTTPException
from pydantic import BaseModel


def get_or_404(table: dict, id: int):
    if id not in table:
        raise HTTPException(status_code=404, detail="Not found")
    return table[id]


def apply_patch(table: dict, id: int, patch: BaseModel):
    changes = patch.model_dump(exclude_unset=True)
    table[id] = get_or_404(table, id).model_copy(update=changes)
    return table[id]
