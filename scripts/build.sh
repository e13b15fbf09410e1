# shellcheck shell=sh disable=SC2154
# Builds modules on demand, for the scripts beside it, which set $root.

# Programs run from copies of the jars, so that a later build cannot change one under a long job.
export GLDPC_LIB="$root/app/target/launcher"

# Whether a file is newer than the sources of some modules.
is_fresh() {
  file=$1
  shift
  [ -f "$file" ] || return 1
  for source in "$@"; do
    shift
    set -- "$@" "$root/$source/pom.xml" "$root/$source/src/main"
  done
  [ -z "$(find "$root/pom.xml" "$@" -newer "$file")" ]
}

# ensure MODULE JAR MODULES_USED...
ensure() {
  module=$1
  name=$2
  shift 2
  built=$root/$module/target/$name
  if [ -f "$built" ] && is_fresh "$GLDPC_LIB/$name" "$module" "$@"; then return; fi
  mkdir -p "$GLDPC_LIB"
  (
    if command -v flock >/dev/null; then flock 9; fi
    # A build that was killed can leave a jar that is new but not whole.
    unfinished=$GLDPC_LIB/$name.unfinished
    if [ -e "$unfinished" ] || ! is_fresh "$built" "$module" "$@"; then
      rm -f "$built"
      touch "$unfinished"
      echo "building $name, which takes a minute or so" >&2
      profile=
      if [ "$module" = cluster ]; then profile=-Pcluster; fi
      if ! mvn -B -q -f "$root/pom.xml" $profile -Dquick -Dmaven.test.skip -pl "$module" -am package </dev/null >"$GLDPC_LIB/build.log" 2>&1; then
        tail -n 20 "$GLDPC_LIB/build.log" >&2
        echo "error: the build failed; it needs a JDK 17 or later and Maven" >&2
        exit 1
      fi
      touch "$built"
      rm -f "$unfinished"
    fi
    cp "$built" "$GLDPC_LIB/$name.part"
    mv -f "$GLDPC_LIB/$name.part" "$GLDPC_LIB/$name"
  ) 9>"$GLDPC_LIB/.lock"
}
