#!/bin/sh
# For --peer-tune, as root, with Debian's DaCHS: tune-dachs.sh [NAME=VALUE...]
# Gives its PostgreSQL these settings and no others beyond Debian's, and restarts it and DaCHS.
set -eu
cd /
cluster="${DACHS_CLUSTER:-15 main}"
settings="/etc/postgresql/$(echo "$cluster" | tr ' ' /)/conf.d/spica-bench.conf"
: >"$settings"
for setting; do echo "${setting%%=*} = '${setting#*=}'" >>"$settings"; done
/etc/init.d/dachs stop
# shellcheck disable=SC2086
pg_ctlcluster $cluster restart
/etc/init.d/dachs start >/dev/null 2>&1
