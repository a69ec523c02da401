/**
 * What each shell loads. A script only hands the words so far to `keycaps completion --for`, so it does not go out of
 * date. Where that offers nothing, the shell offers files. A name is inserted quoted, and is never run.
 */
export const SCRIPTS: ReadonlyMap<string, string> = new Map(Object.entries({
  bash: `_keycaps() {
  local word
  COMPREPLY=()
  while IFS= read -r word; do
    printf -v word %q "$word"
    COMPREPLY+=("$word")
  done < <(keycaps completion --for -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _keycaps keycaps
`,
  zsh: `#compdef keycaps
_keycaps() {
  local -a offers
  offers=(\${(f)"$(keycaps completion --for -- "\${(@)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
  compadd -a offers || _files
}
if [[ $funcstack[1] == _keycaps ]]; then
  _keycaps
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _keycaps keycaps
fi
`,
  fish: `function __keycaps_offers
    set -l word (commandline -ct)
    set -l offers (keycaps completion --for -- (commandline -opc)[2..] "$word" 2>/dev/null)
    if set -q offers[1]
        printf '%s\\n' $offers
    else
        __fish_complete_path "$word"
    end
end
complete -c keycaps -f -a '(__keycaps_offers)'
`,
}));
