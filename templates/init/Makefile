# `make` verifies the whole project, and again only what a change reaches.
#
#   specs/     Specs, and Rocq files whose corecursive definitions cocogen is to prove. Each gives a
#              module in generated/, which you load with `From Gen Require Import Name.`
#   theories/  Ordinary Rocq files, which you load with `From Project Require Import Name.`
#
# Both may have subfolders, and any file may require any other.

-include local.mk
COCOGEN ?= cocogen
# Other libraries, as in `-Q ../mine Mine`.
LIBRARIES ?=
# More options for `cocogen verify`, as in `--rocq PROGRAM` or `--time-limit 60`.
VERIFY_FLAGS ?=

.PHONY: all clean
.DELETE_ON_ERROR:

all: _CoqProject _RocqProject
	@mkdir -p specs
	@$(COCOGEN) verify specs -o generated --theories theories Project --prune --no-project \
	  $(LIBRARIES) $(VERIFY_FLAGS)

# The load path, for editors. Some look for one name, and some for the other.
_CoqProject _RocqProject: Makefile $(wildcard local.mk)
	@printf '%s "%s" %s\n' $(shell $(COCOGEN) flags) $(LIBRARIES) \
	  -Q generated Gen -Q theories Project > $@

clean:
	rm -rf generated _CoqProject _RocqProject
	[ ! -d theories ] || find theories \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' \
	  -o -name '.*.aux' \) -delete
