import uuid

from django.conf import settings
from django.db import models


class Author(models.Model):
    name = models.CharField(max_length=100)
    email = models.EmailField(blank=True)
    website = models.URLField(blank=True)
    slug = models.SlugField(blank=True)
    born = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["id"]


class Tag(models.Model):
    name = models.SlugField(primary_key=True)
    icon = models.FileField(upload_to="icons", blank=True)


class Book(models.Model):
    class Genre(models.TextChoices):
        NOVEL = "novel"
        POETRY = "poetry"

    title = models.CharField(max_length=100)
    author = models.ForeignKey(Author, related_name="books", on_delete=models.CASCADE)
    tags = models.ManyToManyField(Tag, blank=True)
    genre = models.CharField(max_length=10, choices=Genre.choices, blank=True)
    price = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)
    details = models.JSONField(default=dict, blank=True)
    in_stock = models.BooleanField(default=True)
    cover = models.FileField(upload_to="covers", null=True, blank=True)
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]


class Review(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    book = models.ForeignKey(Book, related_name="reviews", on_delete=models.CASCADE)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE)
    stars = models.IntegerField(choices=[(stars, stars) for stars in range(1, 6)])
    text = models.TextField(blank=True)
    created = models.DateTimeField(auto_now_add=True)


class Attachment(models.Model):
    book = models.ForeignKey(Book, related_name="attachments", on_delete=models.CASCADE)
    file = models.FileField()

    class Meta:
        ordering = ["id"]
