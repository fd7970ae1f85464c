from django.contrib.auth.hashers import Argon2PasswordHasher


class ClassroomArgon2Hasher(Argon2PasswordHasher):
    """Argon2id at OWASP's lightest setting, so that a whole class can sign in at once."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1
