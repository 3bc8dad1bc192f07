#!/usr/bin/env bash
# The commands in the docs print what stands under them.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

root=$PWD
start_for_command
cp -r "$root/examples" .
export COLUMNS=100

# Without what an editor or Markdown would not keep.
tidy() {
	sed 's/ *$//; /^$/d'
}

# expect_transcript NAME COMMANDS OUTPUT: a line "..." in the output stands for any lines.
expect_transcript() {
	local line pattern='' got differs=0

	while IFS= read -r line; do
		if [[ $line =~ ^\ *\.\.\.$ ]]; then
			pattern+='*'
		else
			# shellcheck disable=SC2001 # bash's own replacement cannot repeat what it matched
			pattern+=$(sed 's/[^[:alnum:] ]/\\&/g' <<<"$line")$'\n'
		fi
	done < <(tidy <<<"$3")
	got=$(bash -c "$2" 2>&1 </dev/null | tidy || true)$'\n'
	# shellcheck disable=SC2053 # it is a pattern
	[[ $got == $pattern ]] || differs=1
	report "$1" "$differs" "expected: $3" "got: $got"
}

# check_page FILE: runs each ```sh block that starts with fccrf. A ```text block straight after it
# is its output. Without one, it must give a verdict.
check_page() {
	local line kind='' title='' commands='' expected=''

	while IFS= read -r line; do
		case $kind:$line in
		:\#*) title="$1: ${line#* }" ;;
		':```sh') kind=sh commands= ;;
		'sh:```') [[ $commands == 'fccrf '* ]] && kind=after || kind= ;;
		'after:```text') kind=text expected= ;;
		after:*)
			kind=
			expect_success "$title" bash -c "trap '((\$? == 1)) || exit' ERR"$'\n'"$commands true"
			;;
		'text:```')
			kind=
			expect_transcript "$title" "$commands" "$expected"
			;;
		sh:*) commands+=$line$'\n' ;;
		text:*) expected+=$line$'\n' ;;
		esac
	done < <(cat "$root/$1" && echo)
}

for page in "$root"/README.md "$root"/docs/*.md; do
	check_page "${page#"$root"/}"
done

for flag in $(fccrf --help | sed -n 's/^  \(-., \)\?\(--[a-z-]*\) .*/\2/p'); do
	expect_success "docs/command.md has $flag" grep -qe "\`${flag}[\` ]" "$root/docs/command.md"
done
