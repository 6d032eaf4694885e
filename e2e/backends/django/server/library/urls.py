from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.authtoken.views import obtain_auth_token
from rest_framework.routers import DefaultRouter

from . import views

router = DefaultRouter()
router.register("attachments", views.AttachmentViewSet)
router.register("authors", views.AuthorViewSet)
router.register("books", views.BookViewSet)
router.register("reviews", views.ReviewViewSet)
router.register("tags", views.TagViewSet)
router.register("users", views.UserViewSet)

# The spec is served twice: with the settings that docs/backends.md recommends, and without them.
RECOMMENDED_SETTINGS = {"COMPONENT_SPLIT_REQUEST": True}

urlpatterns = [
    path("api/", include(router.urls)),
    path("api/hello/", views.hello_world),
    path("api/token/", obtain_auth_token),
    path("api/schema/", SpectacularAPIView.as_view(custom_settings=RECOMMENDED_SETTINGS)),
    path("api/default-schema/", SpectacularAPIView.as_view()),
    path("api-auth/", include("rest_framework.urls")),
]
