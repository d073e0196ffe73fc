# run: printf '#!/bin/sh\nexec sleep 600' > slow && chmod +x slow
# run: cocogen verify "$SPEC" -o out --quiet --rocq ./slow --time-limit 0.1
module: Notes
