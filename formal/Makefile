# `make` checks every proof under this folder; `make Clausal/Checker.vo` checks one file and what it needs.
SOURCES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v' -not -path './extraction/*')))

all: $(SOURCES:.v=.vo)

%.vo: %.v
	coqc -q -noglob -Q . Proofseal $<

.dependencies: $(SOURCES)
	@coqdep -Q . Proofseal $^ > $@

clean:
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete
	rm -f .dependencies

.PHONY: all clean
.DELETE_ON_ERROR:

ifneq ($(MAKECMDGOALS),clean)
include .dependencies
endif
