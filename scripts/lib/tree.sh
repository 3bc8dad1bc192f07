# shellcheck shell=bash
# The source tree as a whole, in a clone or in an unpacked tarball. Source server.sh first.

extension_version() {
	sed -n "s/^default_version = '\(.*\)'/\1/p" fccrf.control
}

# git without the user's settings, which might sign commits or run hooks.
plain_git() {
	GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 \
		git -c user.name=fccrf -c user.email=fccrf@project.invalid "$@"
}

# copy_tree FOLDER: makes it a repository whose one commit is the tree as it stands, less what
# .gitignore names.
copy_tree() {
	need git
	quietly plain_git init "$1"
	quietly plain_git --git-dir="$1/.git" --work-tree=. add --all
	quietly plain_git -C "$1" commit -m "Copy the tree"
	quietly plain_git -C "$1" reset --hard
}
