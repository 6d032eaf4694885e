from typing import Annotated

from fastapi import APIRouter, File, Form, Response, UploadFile
from fastapi.responses import FileResponse, PlainTextResponse, StreamingResponse

router = APIRouter(tags=["files"])


@router.post("/uploadfile/")
async def upload_file(file: UploadFile, note: Annotated[str | None, Form()] = None) -> list[str]:
    return [file.filename, (await file.read()).hex(), note or ""]


@router.post("/uploadfiles/")
def upload_files(files: list[UploadFile]) -> list[str]:
    return [file.filename for file in files]


@router.post("/files/")
def upload_bytes(file: Annotated[bytes, File()]) -> int:
    return len(file)


@router.post("/avatar")
def upload_avatar(file: UploadFile | None = None) -> str:
    return file.filename if file else "none"


@router.get("/files/{file_path:path}")
def read_file_path(file_path: str) -> str:
    return file_path


@router.get("/report", response_class=FileResponse)
def read_report():
    return FileResponse(__file__, media_type="application/pdf", filename="résumé.pdf")


@router.get("/logo")
def read_logo():
    return Response(content=b"\x89PNG\xff", media_type="image/png")


@router.get("/export")
def export_items():
    return StreamingResponse(iter(["a,b\n", "1,2\n"]), media_type="text/csv")


@router.get("/ping", response_class=PlainTextResponse)
def ping():
    return "123"
