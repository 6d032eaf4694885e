from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel

from tables import apply_patch, get_or_404

router = APIRouter(tags=["heroes"])


class TeamUpdate(BaseModel):
    name: str


class TeamPublic(TeamUpdate):
    id: int


class HeroCreate(BaseModel):
    name: str
    team_id: int | None = None


class HeroUpdate(BaseModel):
    name: str | None = None
    team_id: int | None = None


class HeroPublic(HeroCreate):
    id: int


class HeroPublicWithTeam(HeroPublic):
    team: TeamPublic | None = None


class TeamPublicWithHeroes(TeamPublic):
    heroes: list[HeroPublic] = []


teams = {1: TeamPublic(id=1, name="Red"), 2: TeamPublic(id=2, name="Blue")}
heroes = {id: HeroPublic(id=id, name=f"Hero {id}", team_id=1) for id in range(1, 8)}


@router.get("/heroes/")
def read_heroes(offset: int = 0, limit: Annotated[int, Query(le=100)] = 100) -> list[HeroPublic]:
    return list(heroes.values())[offset : offset + limit]


@router.post("/heroes/")
def create_hero(hero: HeroCreate) -> HeroPublic:
    id = max(heroes) + 1
    heroes[id] = HeroPublic(id=id, **hero.model_dump())
    return heroes[id]


@router.get("/heroes/{hero_id}")
def read_hero(hero_id: int) -> HeroPublicWithTeam:
    hero = get_or_404(heroes, hero_id)
    return HeroPublicWithTeam(**hero.model_dump(), team=teams.get(hero.team_id))


@router.patch("/heroes/{hero_id}")
def update_hero(hero_id: int, patch: HeroUpdate) -> HeroPublic:
    return apply_patch(heroes, hero_id, patch)


@router.delete("/heroes/{hero_id}", status_code=204)
def delete_hero(hero_id: int):
    del heroes[get_or_404(heroes, hero_id).id]


@router.get("/teams/")
def read_teams() -> list[TeamPublic]:
    return list(teams.values())


@router.get("/teams/{team_id}")
def read_team(team_id: int) -> TeamPublicWithHeroes:
    members = [hero for hero in heroes.values() if hero.team_id == team_id]
    return TeamPublicWithHeroes(**get_or_404(teams, team_id).model_dump(), heroes=members)


@router.patch("/teams/{team_id}")
def update_team(team_id: int, patch: TeamUpdate) -> TeamPublic:
    return apply_patch(teams, team_id, patch)
