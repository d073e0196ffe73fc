```yaml
module: Example
```
