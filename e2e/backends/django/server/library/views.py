import json

from django.contrib.auth.models import User
from django.http import FileResponse, StreamingHttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import mixins, pagination, permissions, renderers, status, viewsets
from rest_framework.decorators import action, api_view
from rest_framework.response import Response

from . import serializers
from .models import Attachment, Author, Book, Review, Tag


class EventStreamRenderer(renderers.JSONRenderer):
    """Lets a client ask for an event stream. Without it, content negotiation answers 406."""

    media_type = "text/event-stream"
    format = "sse"


@api_view()
def hello_world(request):
    return Response({"message": "Hello, world!"})


class UserViewSet(mixins.CreateModelMixin, viewsets.GenericViewSet):
    queryset = User.objects.all()
    serializer_class = serializers.UserSerializer
    permission_classes = [permissions.AllowAny]

    @action(detail=False, permission_classes=[permissions.IsAuthenticated])
    def me(self, request):
        return Response(self.get_serializer(request.user).data)


class AuthorViewSet(viewsets.ModelViewSet):
    queryset = Author.objects.all()
    serializer_class = serializers.AuthorSerializer
    pagination_class = pagination.LimitOffsetPagination
    filterset_fields = ["slug"]


class TagViewSet(viewsets.ModelViewSet):
    queryset = Tag.objects.all()
    serializer_class = serializers.TagSerializer
    pagination_class = None


@extend_schema_view(
    retrieve=extend_schema(
        responses={200: serializers.BookSerializer, 404: serializers.ErrorSerializer}
    )
)
class BookViewSet(viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = serializers.BookSerializer
    filterset_fields = {"id": ["in"], "author": ["exact"], "tags": ["exact"], "in_stock": ["exact"]}

    @extend_schema(responses=serializers.BookStatsSerializer)
    @action(detail=False)
    def stats(self, request):
        books = self.get_queryset()
        return Response({"total": books.count(), "in_stock": books.filter(in_stock=True).count()})

    @extend_schema(request=serializers.BookIdsSerializer, responses={204: None})
    @action(detail=False, methods=["post"])
    def sell_out(self, request):
        serializer = serializers.BookIdsSerializer(data=request.data)
        serializer.is_valid(raise_exception=True)
        self.get_queryset().filter(id__in=serializer.validated_data["ids"]).update(in_stock=False)
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(responses=OpenApiTypes.STR)
    @action(detail=True, renderer_classes=[renderers.StaticHTMLRenderer])
    def page(self, request, pk):
        return Response(f"<!DOCTYPE html><html><h1>{self.get_object().title}</h1></html>")

    @extend_schema(responses={(200, "text/csv"): OpenApiTypes.STR}, filters=True)
    @action(detail=False)
    def export(self, request):
        books = self.filter_queryset(self.get_queryset())
        return StreamingHttpResponse(
            (f"{book.title},{book.price}\r\n" for book in books),
            content_type="text/csv",
            headers={"Content-Disposition": 'attachment; filename="books.csv"'},
        )

    @extend_schema(filters=True)
    @action(detail=False)
    def dump(self, request):
        books = self.filter_queryset(self.get_queryset())
        lines = (json.dumps(self.get_serializer(book).data) + "\n" for book in books)
        return StreamingHttpResponse(lines, content_type="application/x-ndjson")

    @extend_schema(responses=serializers.ReviewSerializer)
    @action(detail=True, renderer_classes=[EventStreamRenderer])
    def events(self, request, pk):
        reviews = self.get_object().reviews.order_by("created")
        data = serializers.ReviewSerializer(reviews, many=True).data
        events = (f"data: {json.dumps(review)}\n\n" for review in data)
        return StreamingHttpResponse(events, content_type="text/event-stream")


class ReviewViewSet(viewsets.ModelViewSet):
    queryset = Review.objects.all()
    serializer_class = serializers.ReviewSerializer
    pagination_class = pagination.CursorPagination
    filterset_fields = ["book"]

    def perform_create(self, serializer):
        serializer.save(owner=self.request.user)


class AttachmentViewSet(viewsets.ModelViewSet):
    queryset = Attachment.objects.all()
    serializer_class = serializers.AttachmentSerializer

    @extend_schema(responses=OpenApiTypes.BINARY)
    @action(detail=True)
    def download(self, request, pk):
        return FileResponse(self.get_object().file.open(), as_attachment=True)
