"""The tags and relations that the model prices and the grammar names."""

from ..lexicon.classes import is_finite

#: Penn Treebank tags. A possessive or a contraction with its subject joins two with "+".
TAGS = tuple(
    "PUNCT CC CD DT EX FW IN JJ JJR JJS MD NN NNS NNP NNPS PDT PRP PRP$ RB RBR RBS RP SYM TO UH "
    "VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB NN+POS NNS+POS NNP+POS "
    "PRP+VBZ PRP+VBP PRP+VBD PRP+MD EX+VBZ WP+VBZ NN+VBZ".split()
)
#: The tags of finite verbs, alone or in a contraction.
FINITE = frozenset(filter(is_finite, TAGS))

#: Auxiliaries and prepositions are heads, so a subject depends on the verb that agrees with it.
RELATIONS = tuple(
    "root subj obj iobj pred vcomp ccomp xcomp mark prep pobj det poss amod compound nummod "
    "advmod npmod advcl relcl acl appos conj cc prt parataxis punct".split()
)

TAG_IDS = {tag: number for number, tag in enumerate(TAGS)}
RELATION_IDS = {relation: number for number, relation in enumerate(RELATIONS)}
