from django.contrib.auth.models import User
from rest_framework import serializers

from .models import Attachment, Author, Book, Review, Tag


class UserSerializer(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username", "email", "password", "last_login"]
        read_only_fields = ["last_login"]
        extra_kwargs = {"password": {"write_only": True}}

    def create(self, validated_data):
        return User.objects.create_user(**validated_data)


class AuthorSerializer(serializers.HyperlinkedModelSerializer):
    class Meta:
        model = Author
        fields = ["url", "id", "name", "email", "website", "slug", "born"]


class TagSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tag
        fields = "__all__"


class BookSerializer(serializers.ModelSerializer):
    author = AuthorSerializer(read_only=True)
    author_id = serializers.PrimaryKeyRelatedField(
        source="author", queryset=Author.objects.all(), write_only=True
    )
    review_count = serializers.SerializerMethodField()

    class Meta:
        model = Book
        fields = "__all__"

    def get_review_count(self, book) -> int:
        return book.reviews.count()


class ReviewSerializer(serializers.ModelSerializer):
    owner = serializers.ReadOnlyField(source="owner.username")

    class Meta:
        model = Review
        fields = "__all__"


class AttachmentSerializer(serializers.ModelSerializer):
    class Meta:
        model = Attachment
        fields = "__all__"


class BookIdsSerializer(serializers.Serializer):
    ids = serializers.ListField(child=serializers.IntegerField())


class BookStatsSerializer(serializers.Serializer):
    total = serializers.IntegerField()
    in_stock = serializers.IntegerField()


class ErrorSerializer(serializers.Serializer):
    detail = serializers.CharField()
