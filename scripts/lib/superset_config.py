"""The settings of the private Superset of "make dashboard"."""

import os
import secrets

SECRET_KEY = secrets.token_hex(32)
SQLALCHEMY_DATABASE_URI = os.environ["SUPERSET_DATABASE"]

# Browsers share cookies among the ports of one host.
SESSION_COOKIE_NAME = f"fccrf-{os.getpid()}"

# Superset's own policy lets its pages load a tracking pixel and maps from other hosts.
TALISMAN_CONFIG = {
    "content_security_policy": {
        "base-uri": ["'self'"],
        "default-src": ["'self'"],
        "img-src": ["'self'", "blob:", "data:"],
        "worker-src": ["'self'", "blob:"],
        "object-src": ["'none'"],
        "style-src": ["'self'", "'unsafe-inline'"],
        "script-src": ["'self'", "'strict-dynamic'"],
    },
    "content_security_policy_nonce_in": ["script-src"],
    "force_https": False,
    "session_cookie_secure": False,
}
