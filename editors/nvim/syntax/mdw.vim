if exists('b:current_syntax')
  finish
endif

syntax keyword mdwKeyword and or not if then else say from where lookup end
syntax match mdwKeyword /\v^\s*(erratum\s+|hide\s+)?(use|set|given|assume|solve|check|answer|expect|example|require|source|def|table|plot|hide|show|caution|reference)>(\s*\=)@!/
syntax match mdwKeyword /\v(^\s*(hide\s+)?table\s.*\s)@<=(source|reference)\ze\s+"/
syntax match mdwKeyword /\v(^\s*(hide\s+)?solve\s+)@<=(least|greatest)\ze\s+(from>|say>|marks\s+\d)@!\k/
syntax match mdwUnit /\v(to|within|marks|against|log|mark)@![[:alpha:]µμ°%]+([*\/·.][[:alpha:]µμ°]+>\(@!|\^-?\d+|[⁻¹²³⁴]+)*/ contained
syntax match mdwNumber /\v<\d+(\.\d+)?([eE][+-]?\d+)?/ nextgroup=mdwUnit skipwhite
syntax match mdwArrow /->/ nextgroup=mdwUnit skipwhite
syntax region mdwText start=/"/ skip=/\\"/ end=/"/ oneline
syntax match mdwComment "//.*"
syntax match mdwHeading /^\s*#.*/ contains=@Spell
syntax match mdwProse /^\s*>.*/ contains=@Spell

highlight default link mdwKeyword Keyword
highlight default link mdwUnit Type
highlight default link mdwNumber Number
highlight default link mdwArrow Operator
highlight default link mdwText String
highlight default link mdwComment Comment
highlight default link mdwHeading Title
highlight default link mdwProse SpecialComment

let b:current_syntax = 'mdw'
