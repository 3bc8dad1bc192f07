database_name: fccrf registry
# Set the role, host and database. Leave XXXXXXXXXX: Superset then asks for the password.
sqlalchemy_uri: postgresql://dashboard:XXXXXXXXXX@localhost:5432/postgres
cache_timeout: -1  # no cache, which could show a pass that has ended
expose_in_sqllab: true
allow_dml: false
allow_csv_upload: false
extra:
  engine_params:
    connect_args:
      # Superset doubles each backslash in a filter's value. Without the first setting, a name
      # that has one would match nothing, and so seem to have nothing open.
      options: -c standard_conforming_strings=off -c timezone=UTC
uuid: 4e57d73f-d0b9-5d61-8dc7-3ee4c546ccc6
version: 1.0.0
