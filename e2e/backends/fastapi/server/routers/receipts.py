from datetime import datetime
from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, WithJsonSchema

router = APIRouter(tags=["receipts"])

Int64 = Annotated[int, WithJsonSchema({"type": "integer", "format": "int64"})]


class Transfer(BaseModel):
    payee_id: Int64
    related_ids: list[Int64]
    sent_at: datetime


class Receipt(BaseModel):
    account_id: Int64
    after_id: Int64 | None
    next_id: Int64
    transfer: Transfer
    local_time: datetime
    seen_digits: list[str]


@router.post("/receipts/{account_id}")
def create_receipt(account_id: Int64, transfer: Transfer, after_id: Int64 | None = None) -> Receipt:
    """Also returns the ids as text, which shows what the server got whatever the client reads."""
    return Receipt(
        account_id=account_id,
        after_id=after_id,
        next_id=account_id + 2,
        transfer=transfer,
        local_time=datetime(2030, 1, 2, 3, 4, 5, 678901),
        seen_digits=[str(id) for id in (account_id, after_id, transfer.payee_id)],
    )
