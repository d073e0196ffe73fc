module: First
---
module: Second
