"""Sets up an empty Superset, imports dashboard/ into it, and serves it on a free loopback port.

    superset_server.py REGISTRY_URI ADDRESS_FILE

When it is ready, it writes an address that logs in into ADDRESS_FILE. One process does it all,
because each "superset" command spends many seconds on starting.
"""

import secrets
import sys
from pathlib import Path

import flask_migrate
import yaml
from flask import Flask, abort, g, redirect
from flask_login import login_user
from superset.app import create_app
from superset.extensions import appbuilder, security_manager
from werkzeug import Response
from werkzeug.serving import make_server

USER = "admin"


def set_up() -> None:
    """What "superset db upgrade", "superset init" and "superset fab create-admin" do."""
    flask_migrate.upgrade()
    appbuilder.add_permissions(update_perms=True)
    security_manager.sync_role_definitions()
    g.user = security_manager.add_user(
        USER, "fccrf", "demo", "admin@project.invalid", security_manager.find_role("Admin"),
        secrets.token_hex(32))


def import_dashboard(registry_uri: str) -> None:
    # This module can be loaded only inside an application.
    from superset.commands.dashboard.importers.v1 import ImportDashboardsCommand

    folder = Path("dashboard")
    files = {str(path.relative_to(folder)): path.read_text() for path in folder.rglob("*.yaml")}
    database = yaml.safe_load(files["databases/registry.yaml"])
    files["databases/registry.yaml"] = yaml.safe_dump(database | {"sqlalchemy_uri": registry_uri})
    ImportDashboardsCommand(files).run()


def add_entrance(app: Flask) -> str:
    """Returns a secret path that logs in. Every user of this machine can reach the port."""
    secret = secrets.token_hex(16)

    @app.route("/enter/<key>")
    def enter(key: str) -> Response:
        if not secrets.compare_digest(key.encode(), secret.encode()):
            abort(403)
        login_user(security_manager.find_user(USER))
        return redirect("/superset/dashboard/rf-exposure/")

    return f"/enter/{secret}"


def main(registry_uri: str, address_file: str) -> None:
    app = create_app()
    with app.app_context():
        set_up()
        import_dashboard(registry_uri)
    entrance = add_entrance(app)
    server = make_server("127.0.0.1", 0, app, threaded=True)
    Path(address_file).write_text(f"http://127.0.0.1:{server.port}{entrance}\n")
    server.serve_forever()


if __name__ == "__main__":
    main(*sys.argv[1:])
