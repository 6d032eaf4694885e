from typing import Annotated

from fastapi import APIRouter, Cookie, Depends, Form, HTTPException
from fastapi.security import APIKeyHeader, OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, EmailStr

from tables import apply_patch, get_or_404

router = APIRouter(tags=["users"])
oauth2_scheme = OAuth2PasswordBearer(tokenUrl="token")
api_key_scheme = APIKeyHeader(name="x-key")


class Token(BaseModel):
    access_token: str
    token_type: str = "bearer"


class UserPublic(BaseModel):
    id: int
    email: EmailStr
    full_name: str | None = None


class UserUpdate(BaseModel):
    full_name: str | None = None


class Signup(BaseModel):
    name: str
    age: int | None = None
    agree: bool = False
    tags: list[str] = []


users = {1: UserPublic(id=1, email="user@example.com")}


def get_current_user(token: Annotated[str, Depends(oauth2_scheme)]):
    if token != "made-up":
        raise HTTPException(status_code=401, detail="Invalid credentials")
    return users[1]


CurrentUser = Annotated[UserPublic, Depends(get_current_user)]


@router.post("/token")
def login(form: Annotated[OAuth2PasswordRequestForm, Depends()]) -> Token:
    if form.password != "p&ss +é":
        raise HTTPException(status_code=400, detail="Incorrect password")
    return Token(access_token="made-up")


@router.post("/signup")
def signup(form: Annotated[Signup, Form()]) -> Signup:
    return form


@router.get("/session")
def read_session(session: Annotated[str, Cookie()]) -> str:
    return session


@router.get("/key")
def read_key(key: Annotated[str, Depends(api_key_scheme)]) -> str:
    return key


@router.get("/users/")
def read_users() -> list[UserPublic]:
    return list(users.values())


@router.get("/users/me")
def read_me(user: CurrentUser) -> UserPublic:
    return user


@router.patch("/users/me")
def update_me(patch: UserUpdate, user: CurrentUser) -> UserPublic:
    return apply_patch(users, user.id, patch)


@router.get("/users/{user_id}")
def read_user(user_id: int) -> UserPublic:
    return get_or_404(users, user_id)


@router.patch("/users/{user_id}")
def update_user(user_id: int, patch: UserUpdate) -> UserPublic:
    return apply_patch(users, user_id, patch)
