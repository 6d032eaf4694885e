from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from typing import Annotated, Literal
from uuid import UUID, uuid4

from fastapi import APIRouter, Header
from pydantic import BaseModel, Field, HttpUrl

router = APIRouter(tags=["values"])


class Cat(BaseModel):
    kind: Literal["cat"]
    lives: int


class Dog(BaseModel):
    kind: Literal["dog"]
    barks: bool


class Sample(BaseModel):
    id: UUID
    day: date
    at: time
    took: timedelta
    zoned: datetime
    naive: datetime
    site: HttpUrl
    point: tuple[float, float]
    scores: dict[int, float]
    digest: bytes
    serial: int


class Money(BaseModel):
    amount: Decimal


@router.get("/echo")
def echo(
    x_token: Annotated[str | None, Header()] = None,
    since: datetime | None = None,
    flag: bool = False,
) -> list[str]:
    return [x_token or "", since.isoformat() if since else "", str(flag)]


@router.post("/pets")
def create_pet(pet: Annotated[Cat | Dog, Field(discriminator="kind")]) -> Cat | Dog:
    return pet


@router.get("/sample")
def read_sample() -> Sample:
    return Sample(
        id=uuid4(),
        day=date(2030, 1, 2),
        at=time(3, 4),
        took=timedelta(hours=1),
        zoned=datetime(2030, 1, 2, 3, 4, 5, tzinfo=timezone.utc),
        naive=datetime(2030, 1, 2, 3, 4, 5),
        site="https://example.com/a",
        point=(1, 2),
        scores={1: 0.5},
        digest=b"hi",
        serial=2**60,
    )


@router.post("/payments")
def create_payment(money: Money) -> Money:
    return money
