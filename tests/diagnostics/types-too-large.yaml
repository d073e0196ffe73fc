# run: { echo '    type: >'; yes '      list (' | head -n 150; echo '      A'; yes '      )' | head -n 150; } >> "$SPEC"
# run: { echo '  - name: deep'; echo '    type: nat'; echo '    body: >'; yes '      size (wrap (' | head -n 1; yes '      wrap (' | head -n 1000; echo '      0))'; yes '      )' | head -n 1000; } >> "$SPEC"
# run: cocogen generate "$SPEC" -o out
module: Example
definitions:
  - name: wrap
    params: [A]
    args: [a: A]
    body: nil
